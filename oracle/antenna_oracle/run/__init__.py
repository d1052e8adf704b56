"""One run from its settings to its reports, and the gate that compares it with a baseline."""
