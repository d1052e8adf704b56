"""Call real code as it is: an adapter says in data what glue code would."""
