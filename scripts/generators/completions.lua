-- Completions for bash, zsh and fish, from the tables of the program's forms and options. Each
-- shell's logic is in scripts/generators/completions/, where @NAME@ stands for a list made here.
local options = require "neap.cli.options"
local outputs = require "neap.player.output_options"
local usage = require "neap.cli.usage"
local read_bytes = require("neap.util.source_encoding").read_bytes

-- What can be offered for an option's value, by its placeholder. For the rest, nothing can.
local KINDS = { FILE = "file", OUT = "file", DIR = "folder", LIST = "outputs" }
local OUTPUTS = table.concat(outputs.public_names, " ")

---@param write fun(flag: string, option: table): string? nil leaves the flag out
---@param separator string
---@return string
local function each_flag(write, separator)
  local parts = {}
  for _, option in ipairs(options.rows) do
    for _, flag in ipairs { option.flag, option.short } do
      parts[#parts + 1] = write(flag, option)
    end
  end
  return table.concat(parts, separator)
end

---@param parent string the words before the subcommand, each followed by a space
---@param format string for its name and its help
---@param separator string
---@return string
local function each_command(parent, format, separator)
  local parts, seen = {}, {}
  for _, row in ipairs(usage.forms) do
    local name = row.form:match("^" .. parent .. "(%l+)")
    if name and not seen[name] then
      parts[#parts + 1], seen[name] = format:format(name, (row.help:gsub("'", [['\'']]))), true
    end
  end
  return table.concat(parts, separator)
end

---@return table<string, string>
local function for_bash()
  local function flags(separator, is_wanted)
    return each_flag(function(flag, option) return is_wanted(option) and flag or nil end, separator)
  end
  local function taking(kind)
    return flags(" | ", function(option) return KINDS[option.value] == kind end)
  end
  return {
    COMMANDS = each_command("", "%s", " "), SAMPLES_COMMANDS = each_command("samples ", "%s", " "),
    FLAGS = flags(" ", function(option) return not option.only_render end),
    RENDER_FLAGS = flags(" ", function(option) return option.only_render end),
    WITH_VALUE = flags(" | ", function(option) return option.value end),
    WITH_FILE = taking "file", WITH_FOLDER = taking "folder", WITH_OUTPUTS = taking "outputs",
    OUTPUTS = OUTPUTS,
  }
end

---@return table<string, string>
local function for_zsh()
  local actions =
    { file = "_files", folder = "_files -/", outputs = "_values -s , output " .. OUTPUTS }
  local function specs(only_render)
    return each_flag(function(flag, option)
      local help = option.help:gsub("[%[%]:]", "\\%0"):gsub("'", [['\'']])
      local value = option.value
        and (":%s:%s"):format(option.value:gsub(":", "\\:"), actions[KINDS[option.value]] or " ")
      local spec = ("'*%s%s[%s]%s'")
        :format(flag, value and flag:find "^%-%-" and "=" or "", help, value or "")
      return option.only_render == only_render and spec or nil
    end, "\n  ")
  end
  return {
    COMMANDS = each_command("", "'%s:%s'", "\n  "),
    SAMPLES_COMMANDS = each_command("samples ", "'%s:%s'", "\n  "),
    FLAGS = specs(nil), RENDER_FLAGS = specs(true),
  }
end

---@return table<string, string>
local function for_fish()
  local values = {
    file = " -r -F", folder = " -x -a '(__fish_complete_directories)'",
    outputs = " -x -a '(__fish_complete_list , __neap_outputs)'",
  }
  local function commands(parent, condition)
    return each_command(parent, "complete -c neap -n " .. condition .. " -a %s -d '%s'", "\n")
  end
  return {
    COMMANDS = commands("", "__neap_follows"),
    SAMPLES_COMMANDS = commands("samples ", "'__neap_follows samples'"),
    FLAGS = each_flag(function(flag, option)
      local dashes, name = flag:match "^(%-+)(.*)$"
      return ("complete -c neap -n %s %s %s%s -d '%s'"):format(
        option.only_render and "'__neap_runs render'" or "__neap_takes_options",
        dashes == "--" and "-l" or "-o", name,
        option.value and (values[KINDS[option.value]] or " -x") or "",
        (option.help:gsub("'", "\\'")))
    end, "\n"),
    WITH_VALUE = each_flag(function(flag, option) return option.value and flag end, " "),
    OUTPUTS = OUTPUTS,
  }
end

local SHELLS = { ["neap.bash"] = for_bash(), _neap = for_zsh(), ["neap.fish"] = for_fish() }

local files = {}
for name, lists in pairs(SHELLS) do
  local template = assert(read_bytes("scripts/generators/completions/" .. name .. ".in"))
  lists.NOTICE = "Written by scripts/generate."
  local text = template:gsub("\n$", ""):gsub("@([%u_]+)@", function(key)
    return assert(lists[key], key)
  end)
  files["cmake/packaging/completions/" .. name] = { text }
end
return files
