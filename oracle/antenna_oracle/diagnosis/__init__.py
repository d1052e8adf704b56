"""Say which mistake lies behind a run's failures, or failing that, what is seen."""
