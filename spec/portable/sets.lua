-- Which specs spec/portable/run.lua runs.
local system = require "neap.program.system"

local sets = {}

-- Files and tests, by name, that need Unix in a way that the stand-ins cannot see.
sets.NEED_UNIX = {
  ["spec/love/love_spec.lua"] = "LÖVE",
  ["spec/exports_spec.lua"] = "nm",
  ["spec/packaging/packaging_spec.lua"] = "man and the shells",
  ["spec/input/osc_spec.lua"] = "LuaSocket",
  ["spec/program/journal_spec.lua"] = "LuaSocket",
  ["spec/output/buses_spec.lua"] = "LuaSocket",
  ["spec/output/dirt_spec.lua"] = "LuaSocket",
  ["spec/output/targets_spec.lua"] = "LuaSocket",
  ["leaves no thread behind, whether closed or collected"] = "/proc",
  ["takes an instrument from the font that was added last"] = "FluidSynth",
  ["that has no end is refused"] = "/dev/zero",
  ["cannot steer the terminal from an event, a pattern or the list of streams"] =
    "the default outputs, which launch.lua turns off",
}

function sets.short()
  return {
    "spec/conformance/conformance_spec.lua",
    "spec/program/any_system_spec.lua",
    "spec/program/key_editor_spec.lua",
    "spec/time/frac_spec.lua",
  }
end

local function add_specs(folder, paths)
  local names = system.names(folder)
  table.sort(names)
  for _, name in ipairs(names) do
    local path = folder .. "/" .. name
    if system.kind(path) == "folder" then
      add_specs(path, paths)
    elseif name:find "_spec%.lua$" and not sets.NEED_UNIX[path] then
      paths[#paths + 1] = path
    end
  end
  return paths
end

-- For WebAssembly, which has no threads either.
function sets.web()
  for _, name in ipairs {
    "may be 2,000 deep and no deeper",
    "local p = s'a b' for _ = 1, 1990 do p = p:rev() end return #p:query(0, 1)",
  } do
    sets.NEED_UNIX[name] = "more stack than a browser has"
  end
  local paths = { "spec/laws_spec.lua", "spec/limits/limits_spec.lua", "spec/portable/web.lua" }
  for _, folder in ipairs { "conformance", "notation", "pattern", "time" } do
    add_specs("spec/" .. folder, paths)
  end
  return paths
end

function sets.full()
  return add_specs("spec", {})
end

return sets
