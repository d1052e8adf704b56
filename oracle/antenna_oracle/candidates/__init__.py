"""Run other people's code out of process. Nothing here knows of quantities or conventions."""
