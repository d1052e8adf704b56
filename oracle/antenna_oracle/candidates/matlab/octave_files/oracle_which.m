function file = oracle_which(name)
  file = '';
  if any(exist(name) == [2, 3, 5])
    file = which(name);
  end
end
