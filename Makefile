PYTHON ?= python3
BIN := .venv/bin
COUNT ?= 3000
SEED ?= 1

.PHONY: demo test lint data proof proof-random benchmarks scoreboard

# The second check has to fail, with status 1: its program is wrong on purpose.
demo: .venv/scipy.installed
	$(BIN)/antenna-oracle check examples/libraries/scipy.yaml --profile strict --out oracle-report/scipy
	@echo
	$(BIN)/antenna-oracle check examples/flawed.py --out oracle-report/flawed; test $$? = 1

test: .venv/dev.installed
	$(BIN)/python -m pytest -n auto --dist worksteal

lint: .venv/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

data: .venv/dev.installed
	$(BIN)/antenna-oracle generate --check

proof: .venv/dev.installed
	$(BIN)/python -m proof

proof-random: .venv/dev.installed
	$(BIN)/python -m proof --random $(COUNT) --seed $(SEED)

benchmarks: .venv/dev.installed
	for script in benchmarks/*_speed.py benchmarks/call_overhead.py; do $(BIN)/python $$script || exit; done

scoreboard: .venv/scipy.installed
	$(BIN)/python examples/libraries/scoreboard.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/%.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[$*]'
	touch $@
