function oracle_serve(marker)
  % Evaluate requests from standard input. Each reply is JSON after the marker, among the prints.
  crash_dumps_octave_core(false);
  warning('off', 'Octave:function-name-clash');
  warning('off', 'backtrace');
  while true
    % A request comes with its length, since fgetl on a pipe waits for the line after.
    header = fread(stdin, [1, 10], 'char=>char');
    if numel(header) < 10
      return
    end
    try
      value = evaluate(fread(stdin, [1, str2double(header)], 'char=>char'));
      reply = ['{"value":', oracle_encode(value, 0), '}'];
    catch problem
      reply = ['{"error":', oracle_encode([problem.message, place(problem.stack)], 0), '}'];
      oracle_answers({});
    end
    fputs(stdout, [marker, reply, "\n"]);
    fflush(stdout);
  end
end

function r = evaluate(statements)
  eval(statements);
end

function text = place(stack)
  % The line in the function that was called. Those of its subfunctions have moved in the copy.
  text = '';
  for frame = stack(:)'
    if frame.line > 0 && isempty(regexp(frame.name, '^oracle_|^evaluate$|^@', 'once'))
      text = sprintf(' (%s, line %d)', frame.name, frame.line);
    end
  end
end
