function quit(varargin)
  error('oracle:stop', 'it called quit');
end
