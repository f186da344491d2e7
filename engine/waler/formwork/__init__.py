"""The one subpackage in which Python knows the names of formwork."""
