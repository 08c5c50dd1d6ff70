"""The search for changes that make a failing design pass, with the rules as judge."""
