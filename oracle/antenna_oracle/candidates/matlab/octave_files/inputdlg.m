function answers = inputdlg(prompts, varargin)
  answers = cellfun(@oracle_answers, cellstr(prompts)(:), 'UniformOutput', false);
end
