function choice = menu(heading, varargin)
  choice = str2double(oracle_answers(heading));
end
