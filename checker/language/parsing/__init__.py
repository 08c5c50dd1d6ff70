"""From a pack's files to its declarations."""
