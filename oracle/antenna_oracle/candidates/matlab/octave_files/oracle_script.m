function oracle_variables = oracle_script(oracle_text, oracle_wanted)
  % Run a script and gather its variables. It shares this workspace, and may clear it.
  oracle_outcome(oracle_wanted);
  unwind_protect
    try
      eval(oracle_text);
    catch oracle_problem
      oracle_outcome(oracle_problem, who());
    end
  unwind_protect_cleanup
    oracle_variables = struct();
    for oracle_name = who()'
      if ~strncmp(oracle_name{1}, 'oracle_', 7)
        oracle_variables.(oracle_name{1}) = eval(oracle_name{1});
      end
    end
  end_unwind_protect
end

function oracle_outcome(problem, variables)
  % First told the wanted variables, and then any error. Leaving early with them set is no error.
  persistent wanted
  mlock();
  if nargin == 1
    wanted = problem;
  elseif ~isempty(strfind(problem.message, 'installed but not loaded'))
    rethrow(problem);  % The caller loads the package, and runs the script again.
  elseif isempty(wanted)
    disp(problem.message);
  elseif ~(strcmp(problem.identifier, 'oracle:stop') && all(ismember(wanted, variables)))
    rethrow(problem);
  end
end
