function result = oracle_figures(action, name, given)
  % Follow what the code draws. `watched` is the number of the curve to stop at, or 0.
  persistent watched = 0
  persistent keeps = 0  % 1 to keep all the curves, and 2 for the numbers in sight as well
  persistent numbers = {}
  persistent place = 0  % of the statement that is about to draw
  persistent count = 0
  persistent events = {}
  persistent curve = []
  switch action
    case 'done'
      result = ~isempty(curve);
    case 'at'
      result = watched > 0 || (keeps && count < 40);
      place = name * result;
      if result && keeps > 1
        numbers = evalin('caller', 'oracle_numbers();');
      end
    case 'labelled'
      result = keeps && numel(events) < 1000;
    case 'watch'
      mlock();
      watched = name; keeps = given; numbers = {}; place = 0; count = 0; events = {}; curve = [];
    case 'label'
      result = oracle_handle();
      if keeps && numel(events) < 1000
        events{end + 1} = event(name, 0, given, {}, {});
        result.oracle_handle = numel(events);
      end
    case 'draw'
      result = oracle_handle();
      if watched || keeps
        drawn = oracle_curves(name, given);
        if keeps && count < 40 && ~isempty(drawn)
          events{end + 1} = event(name, place, given, drawn(1:min(end, 40 - count)), numbers);
          result.oracle_handle = numel(events);
        end
        if watched > count && watched <= count + numel(drawn)
          curve = cell2struct(drawn{watched - count}, {'x', 'y'}, 2);
        end
        count += numel(drawn);
      end
      place = 0;
      if ~isempty(curve)
        error('oracle:drawn', 'drawn');
      end
    case 'failed'
      % A statement that only shows has raised. That matters only if curves go missing by it.
      problem = lasterror();
      missed = place;
      place = 0;
      needs_package = ~isempty(strfind(problem.message, 'installed but not loaded'));
      if ~isempty(curve) || (missed && (watched > 0 || (keeps && needs_package)))
        rethrow(problem);
      elseif missed && keeps && numel(events) < 1000
        events{end + 1} = event('failed', missed, {problem.message}, {}, {});
      end
    case 'events'
      result = events;
    case 'curve'
      % After the code has ended, perhaps with the error in `name`.
      if isempty(curve) && nargin > 1
        rethrow(name);
      elseif isempty(curve)
        error('it draws no curve %d, counted from 0: it draws only %d', watched - 1, count);
      end
      result = curve;
  end
end

function parts = event(name, place, given, drawn, numbers)
  % Its name, statement, the events that made its handles, its own numbers, words, curves, and the
  % numbers in sight.
  handles = {};
  if ~isempty(given) && isstruct(given{1}) && isfield(given{1}, 'oracle_handle')
    handles = arrayfun(@(one) sprintf('%d', one.oracle_handle), given{1}(:)', 'UniformOutput', false);
  end
  key = '';
  texts = {};
  for item = given
    if iscellstr(item{1}) || ischar(item{1})
      texts = [texts, cellstr(item{1})(:)'];
    elseif isnumeric(item{1}) && isempty(texts) && isempty(drawn) && numel(item{1}) < 10
      key = [key, sprintf('%d', item{1})];
    end
  end
  parts = {name, sprintf('%d', place), handles, key, texts, drawn, numbers};
end
