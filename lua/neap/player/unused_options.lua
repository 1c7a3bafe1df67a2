-- Finds the options of a player that none of its outputs will use.
local outputs = require "neap.player.output_options"
local text = require "neap.util.text"

---@param settings neap.Settings
---@param options neap.PlayerOptions
---@param are_flags? boolean they are named as on the command line
---@return string[] warnings
return function(settings, options, are_flags)
  local warnings, is_used = {}, text.set_of(table.concat(settings.out, " "))

  local function shown(name)
    return are_flags and "--" .. name:gsub("_", "-") or ("the option '%s'"):format(name)
  end

  local function warn(name, output)
    local remedy = is_used.pulled and "a pulled player cannot have it"
      or "add it to " .. shown "out"
    warnings[#warnings + 1] = ("%s has no effect without the output %s; %s")
      :format(shown(name), output, remedy)
  end

  for _, name in ipairs(outputs.public_names) do
    for _, option in ipairs(is_used[name] and {} or outputs.named[name].options) do
      -- Asking for no device is met by having no output.
      if options[option.name] and options[option.name] ~= "none" then
        warn(option.name, name)
      end
    end
  end
  -- With only print or none, samples still serve soundnames().
  local plays_elsewhere = (is_used.dirt or is_used.midi) and not settings.record
  if settings.samples[1] and plays_elsewhere and not (is_used.audio or is_used.pulled) then
    warn("samples", "audio")
  end
  if settings.soundfont[1] and plays_elsewhere and not (is_used.audio or is_used.pulled) then
    warn("soundfont", "audio")
  end
  for key in pairs(type(options.out) == "table" and options.out or {}) do
    if type(key) ~= "number" then
      warnings[#warnings + 1] = ("%s is a list of names, so its key '%s' has no effect")
        :format(shown "out", text.of(key))
    end
  end
  return warnings
end
