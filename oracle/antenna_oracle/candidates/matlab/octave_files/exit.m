function exit(varargin)
  error('oracle:stop', 'it called exit');
end
