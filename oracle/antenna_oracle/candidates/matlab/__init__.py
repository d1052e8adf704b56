"""Run MATLAB and Octave code, from inside the child process."""
