-- The onsets of a pattern's first four cycles, in a form that can be compared.
return function(pattern)
  local list = {}
  for i, event in ipairs(pattern:onsets(0, 4)) do
    list[i] = { tostring(event.whole.start), tostring(event.whole.stop), event.value }
  end
  return list
end
