-- What the libraries and modules export must neither clash with a host's names nor become public.
local BUILD = os.getenv "NEAP_BUILD" or "build"

local function exports(flag, file)
  local pipe = assert(io.popen(("nm %s --defined-only -P '%s/%s'"):format(flag, BUILD, file)))
  local names = {}
  for line in pipe:lines() do
    names[#names + 1] = line:match "^(%S+) %a "
  end
  pipe:close()
  table.sort(names)
  return names
end

local function check_prefix(prefix, names)
  assert.is_true(#names > 0)
  for _, name in ipairs(names) do
    assert.matches("^" .. prefix, name)
  end
end

describe("exported symbols", function()
  it("of the shared library all start with neap_", function()
    check_prefix("neap_", exports("-D", "lib/libneap.so"))
  end)

  it("of the static library are the same", function()
    assert.same(exports("-D", "lib/libneap.so"), exports("-g", "lib/libneap.a"))
  end)

  it("of the module are only those that Lua opens", function()
    check_prefix("luaopen_neap", exports("-D", (jit and "luajit" or "lua5.4") .. "/neap.so"))
  end)
end)
