"""The compiled form of an edition: plain data that loads without the compiler."""
