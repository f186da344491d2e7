"""An edition as a two-column document: provisions beside their commentary."""
