"""The methods of analysis. `table.py` lists them."""
