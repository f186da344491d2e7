"""One document model, and a renderer of it for PDF, HTML and Markdown."""
