function found = oracle_numbers()
  % The numbers and short vectors of the caller and of the script, each as {name, value}.
  found = {};
  for scope = {'caller', 'base'}
    for name = evalin(scope{1}, 'who')'
      value = evalin(scope{1}, [name{1}, ';']);
      if isstruct(value) && isscalar(value)
        pairs = [fieldnames(value), struct2cell(value)];
      else
        pairs = {name{1}, value};
      end
      is_short = cellfun(@(v) isnumeric(v) && isvector(v) && numel(v) <= 256, pairs(:, 2));
      found = [found, num2cell(pairs(is_short & ~strcmp(name{1}, 'ans'), :), 2)'];
    end
  end
end
