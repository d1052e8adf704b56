#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the image.
set -euo pipefail
cd "$(dirname "$0")"

wanted=()
python3 -c "import ensurepip" 2>/dev/null || wanted+=(python3 python3-venv)
command -v octave >/dev/null || wanted+=(octave octave-signal)
if [ ${#wanted[@]} -gt 0 ]; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${wanted[@]}"
fi

python3 -m venv ../venv
wheels=(antenna_oracle-*.whl)
# Add here any other library that students may use.
../venv/bin/pip install --quiet --no-compile "./${wheels[0]}" scipy

# Submissions cannot write Python's caches, so fill them now with what is used most.
../venv/bin/python -c "import antenna_oracle.grading.autograder, scipy.integrate, scipy.signal"

# Without Landlock, submissions run as the user nobody, and these modes keep the secrets.
chmod -R go-rwx .
find ../venv/lib/*/site-packages/antenna_{oracle,report} -type f \
    ! -path '*/candidates/*' -exec chmod go-rwx {} +
