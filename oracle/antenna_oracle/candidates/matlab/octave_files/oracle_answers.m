function answer = oracle_answers(given)
  % Given a cell, keep it as the answers to come. Given a prompt, hand out the next one.
  persistent answers = {}
  mlock();
  if iscell(given)
    answers = given;
  elseif isempty(answers)
    error('oracle:stop', 'it asks for input that it was not given: ''%s''', strtrim(given));
  else
    answer = answers{1};
    answers(1) = [];
  end
end
