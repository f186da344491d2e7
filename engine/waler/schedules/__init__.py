"""Tables of elements, read as people save them and answered row by row."""
