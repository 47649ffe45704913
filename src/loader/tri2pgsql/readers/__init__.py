"""A reader for each format, with the interface of `model.Reader`. `files` picks one."""
