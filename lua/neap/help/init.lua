-- The text of `help`.
local controls = require "neap.help.controls"
local core = require "neap.core"
local neap = require "neap"
local registered = require("neap.pattern.register").rows
local rows = require "neap.help.rows"

local WIDTH, NAMES_SAMPLED, MAX_MENTIONS = 80, 5, 40

---@param text string
---@return string # indented, and broken into lines
local function paragraph(text)
  local lines = {}
  for word in text:gmatch "%S+" do
    if #lines == 0 or #lines[#lines] + #word >= WIDTH then
      lines[#lines + 1] = " "
    end
    lines[#lines] = lines[#lines] .. " " .. word
  end
  return table.concat(lines, "\n")
end

---@param list neap.Row[]
---@param most? integer
---@return string
local function names_of(list, most)
  local names = {}
  for i = 1, math.min(#list, most or #list) do
    names[i] = list[i].name
  end
  return table.concat(names, " ") .. (#names < #list and " ..." or "")
end

---@param row neap.Row
---@return string
local function describe_row(row)
  local lines = { table.concat(rows.forms(row), "    "), paragraph(row.summary) }
  local aliases = rows.aliases(row)
  if #aliases > 0 then
    lines[#lines + 1] = paragraph("Also: " .. table.concat(aliases, ", "))
  end
  local heeding, ignoring = controls.outputs_of(row)
  if heeding then
    lines[#lines + 1] = "  Heeded by: " .. table.concat(heeding, ", ")
  end
  if ignoring and #ignoring > 0 then
    lines[#lines + 1] = "  Ignored, with a warning, by: " .. table.concat(ignoring, ", ")
  end
  lines[#lines + 1] = "  Example: " .. row.example:gsub("\n", "\n           ")
  lines[#lines + 1] = "  Family: " .. row.family
  return table.concat(lines, "\n")
end

---@param row neap.Registered
---@return string
local function describe_registered(row)
  local last, arguments = #row.names, {}
  for i, name in ipairs(row.names) do
    arguments[i] = ("%s (%s)"):format(name, row.kinds[i])
  end
  local forms = ("%s(%s)    %s:%s(%s)"):format(row.name, table.concat(row.names, ", "),
    row.names[last], row.name, table.concat(row.names, ", ", 1, last - 1))
  local origin = debug.getinfo(row.fn, "S")
  local place = origin.what == "Lua" and (" at %s:%d"):format(origin.short_src, origin.linedefined)
  local summary = "Made with register%s. It takes %s."
  return forms .. "\n" .. paragraph(summary:format(place or "", table.concat(arguments, ", ")))
end

---@return string
local function list_families()
  local lines = { 'help(fast) or help"fast" explains a function, and help"Time" lists a family.\n' }
  for _, family in ipairs(rows.families) do
    lines[#lines + 1] = ("  %-16s %s"):format(family.title, names_of(family.rows, NAMES_SAMPLED))
  end
  return table.concat(lines, "\n")
end

---@param name string such as nTake
---@return neap.Row? row such as that of pTake
local function general_form_of(name)
  if require("neap.pattern.control_forms").find(name, "as_function") then
    local ending = name:match "%u%l+To$" or name:match "%u%l+$" or name:match "bus$" or "recv"
    return rows.by_name["p" .. ending]
  end
end

---@param word string
---@return neap.Row? row
local function row_named(word)
  local name = word:gsub("^neap%.", "")
  local method = name:match "^.*:(.*)" or name
  return rows.by_name[name]
    or rows.by_name[method]
    or rows.by_name["Pattern:" .. method]
    or rows.by_name["Player:" .. method]
    or rows.by_name["Frac:" .. method]
    or general_form_of(method)
end

---@param word string which names nothing
---@return string
local function search(word)
  local names, mentions = {}, {}
  for _, row in ipairs(rows.all) do
    for _, name in ipairs(row.names) do
      names[#names + 1] = name:match "[^:]*$"
    end
    local is_mentioned = (row.name .. " " .. row.summary):lower():find(word:lower(), 1, true)
    mentions[#mentions + 1] = is_mentioned and row or nil
  end
  for _, family in ipairs(rows.families) do
    names[#names + 1] = family.title
  end
  local nearest = require("neap.help.usual_words").find(word) or core.nearest(word, names)
  local advice = nearest and ("did you mean '%s'?"):format(nearest) or "help() lists the families."
  local text = ("Nothing is called '%s'; %s"):format(word, advice)
  local mentioned = paragraph("Mentioned by: " .. names_of(mentions, MAX_MENTIONS))
  return #mentions > 0 and text .. "\n" .. mentioned or text
end

---@param word string
---@return string? description nil if no function has that name
local function describe_name(word)
  local own, row = registered[word:match "^.*[.:](.*)" or word], row_named(word)
  return own and describe_registered(own) or row and describe_row(row)
end

---@param word string
---@return string
local function describe_word(word)
  local parts, family = { describe_name(word) }, rows.family(word)
  if family then
    parts[#parts + 1] = family.title .. "\n" .. paragraph(names_of(family.rows))
  end
  return #parts > 0 and table.concat(parts, "\n\n") or search(word)
end

---@param value any
---@return string? name one that has help
local function name_of(value)
  for _, members in ipairs { neap, core.methods, require("neap.player").methods } do
    for name, member in pairs(members) do
      if rawequal(member, value) and (row_named(name) or registered[name]) then
        return name
      end
    end
  end
end

---@param topic any
---@return string
return function(topic)
  if topic == nil or topic == "" or rawequal(topic, neap) then
    return list_families()
  elseif type(topic) == "string" then
    return describe_word(topic)
  end
  local name = name_of(topic)
  if name then
    return describe_name(name)
  elseif core.ispattern(topic) then
    return "A pattern. print(p) shows its first cycle, and help() lists what can be done with it."
  end
  return ("This %s has no help of its own; help() lists the families."):format(type(topic))
end
