-- The pattern unchanged, but calling back into Lua: `visit` gets the starts of nearby events.
return function(pattern, visit)
  return modifyTime(pattern, function(start)
    if visit then
      visit(start)
    end
    return start
  end)
end
