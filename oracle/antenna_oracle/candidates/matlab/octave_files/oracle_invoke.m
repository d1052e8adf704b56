function result = oracle_invoke(value, method, varargin)
  % Call a method, a function handle in a field, or with no name the value itself.
  if isempty(method)
    result = value(varargin{:});
  else
    result = value.(method)(varargin{:});
  end
end
