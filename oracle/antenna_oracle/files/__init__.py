"""Text and YAML as people save them, atomic writes, and the versions of what is stored."""
