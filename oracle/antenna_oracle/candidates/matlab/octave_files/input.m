function answer = input(prompt, as_text)
  answer = oracle_answers(prompt);
  if nargin < 2
    answer = evalin('caller', answer);
  end
end
