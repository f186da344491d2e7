"""The command line and the workbench. Neither holds logic that the other needs."""
