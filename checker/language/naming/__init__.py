"""What the names of a book are called in print: symbols, and sentences for flags and choices."""
