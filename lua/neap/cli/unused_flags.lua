-- Finds what a command line asks for in vain, where the rest of it still makes sense.
local Rendering = require "neap.render.rendering"

---@param settings neap.CommandLine
---@return boolean
local function has_more_than_ports(settings)
  for key in pairs(settings) do
    if key ~= "midi_ports" and key ~= "overridden" then
      return true
    end
  end
  return false
end

---@param settings neap.CommandLine
---@param argv string[]
---@return string[] warnings
return function(settings, argv)
  if settings.midi_ports then
    return { has_more_than_ports(settings)
      and "--midi-ports only lists the ports; leave it out for the rest to take effect" or nil }
  end
  local warnings = {}
  local function warn_if(is_unused, text)
    warnings[#warnings + 1] = is_unused and text or nil
  end

  for flag, last in pairs(settings.overridden) do
    warn_if(true, ("%s takes one value, so only the last, '%s', is used"):format(flag, last))
  end
  table.sort(warnings)
  local file = settings.watch or argv[settings.file_at]
  local ending = file and file:lower():match "%.(%w+)$"
  warn_if(settings.ghci_scripts and (file or settings.code),
    "-ghci-script is run only by the REPL; put its definitions in the script")
  warn_if(settings.tidal and ending == "lua" and not settings.code,
    "--tidal has no effect on a file that ends in .lua; end its name in .tidal")
  local is_tidal = ending == "tidal" or settings.tidal and ending ~= "lua"
  local extra = settings.file_at and argv[settings.file_at + 1]
  warn_if(is_tidal and extra and not extra:find "^%-",
    ("Tidal code takes no arguments, so '%s' is not used; give one FILE"):format(extra))
  warn_if(settings.samples and settings.output and not Rendering.is_sound(settings.output),
    "--samples has no effect on this format; it is for sound files")
  warn_if(settings.soundfont and settings.output and not Rendering.is_sound(settings.output),
    "--soundfont has no effect on this format; it is for sound files")
  return warnings
end
