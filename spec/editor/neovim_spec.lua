local COMMAND = "env -u LUA_PATH -u LUA_CPATH NVIM_LOG_FILE=/dev/null nvim --headless --clean -n "
  .. "--cmd 'set rtp+=bindings/nvim' -c 'luafile spec/editor/in_neovim.lua' </dev/null 2>&1"

describe("the Neovim plugin", function()
  it("lights the words of a block, follows edits, shows errors, and ends neap", function()
    local pipe = assert(io.popen(COMMAND))
    local shown = pipe:read "*a"
    pipe:close()
    local steps, pid = shown:match "^(.*\n)(%d+)\n$"
    assert.equal([[
4:6 bd, 4:9 sn, 5:7 0, 5:9 -1
5:12 sn, 5:9 bd, 6:9 -1
9:9 sound: argument 'values': expected a step, got ']'
42
2:12 cp, 2:9 cp
5:5 unknown name 'nope'; did you mean 'note'?
]], steps or shown)
    local probe = assert(io.popen(("kill -0 %s 2>/dev/null || echo ended"):format(pid)))
    assert.equal("ended\n", probe:read "*a")
    probe:close()
  end)
end)
