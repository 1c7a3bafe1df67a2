-- The globals that neap.import() adds, asked of the module that CMake built.
local function imported_names()
  local build = os.getenv("NEAP_BUILD") or "build"
  local list = [[
    local known = {}
    for name in pairs(_G) do known[name] = true end
    require("neap").import()
    for name in pairs(_G) do if not known[name] then print(name) end end]]
  local pipe = io.popen(("LUA_CPATH='%s/lua5.4/?.so' lua5.4 -e '%s'"):format(build, list))
  local names = { "neap" }
  for name in pipe:lines() do
    names[#names + 1] = name
  end
  pipe:close()
  return names
end

stds.neap = { read_globals = imported_names() }

std = "max"
max_line_length = 100
exclude_files = { "build*/", "**/node_modules/", "spec/program/journals" }

-- Definitions for editors: they declare globals, have no bodies, and are not wrapped.
files["types"] = { ignore = { "11.", "212", "241", "631" } }
files["spec"] = { std = "+busted+neap" }
files["bindings/nvim"] = { globals = { "vim" } }
files["spec/editor/in_neovim.lua"] = { globals = { "vim" } }
files["examples"] = { std = "+neap" }
files["bindings/web/src/page/welcome.lua"] = { std = "+neap" }

for _, path in ipairs {
  "lua/neap/love.lua", "lua/neap/love", "examples/love", "spec/love", "bench/love_update",
} do
  files[path] = { globals = { "love" } }
end
