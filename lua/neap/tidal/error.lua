-- How every stage of the translator gives up on a block.

---@class neap.tidal.Place
---@field line integer
---@field column integer

---@class neap.tidal.Fault: neap.tidal.Place
---@field message string

---@param at neap.tidal.Place
---@param message string a format for the rest
---@param ... any
return function(at, message, ...)
  error({ line = at.line, column = at.column, message = message:format(...) }, 0)
end
