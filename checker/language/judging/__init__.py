"""Rules, and the findings that they give."""
