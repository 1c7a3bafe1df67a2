local Folder = require "spec.program.folder"
local process = require "spec.program.process"

local FONT = "/usr/share/sounds/sf2/TimGM6mb.sf2"

describe("General MIDI", function()
  local folder = Folder.for_each_test()
  local PIECE = 'setcps(4) d1(s"gm_violin gm_flute")'

  local function read(path)
    local file = assert(io.open(path, "rb"))
    local bytes = file:read "*a"
    file:close()
    return bytes
  end

  -- Returns the file's bytes, and the warnings.
  local function render(code, name, ...)
    local result = folder:render(code, name, 1, ...)
    assert.equal(0, result.status)
    return read(folder.path .. "/" .. name), result.err
  end

  it("takes an instrument from the font that was added last", function()
    -- In this copy, the violin's program is the flute's and the flute's is nobody's.
    local font = read(FONT)
    local first = font:find("phdr", #font - 300000, true) + 8
    for at = first, first + 38 * 135, 38 do
      local program = ({ ["\40\0\0\0"] = "\73\0\0\0", ["\73\0\0\0"] = "\73\0\9\0" })[
        font:sub(at + 20, at + 23)]
      font = program and font:sub(1, at + 19) .. program .. font:sub(at + 24) or font
    end
    local path = folder:save("other.sf2", font)
    local violins = render('setcps(4) d1(s"gm_violin*2")', "a.wav")
    assert.is_false(violins == render(PIECE, "a.wav"))
    assert.is_true(violins == render(PIECE, "a.wav", "--soundfont", path))
    assert.is_true(violins == render(("addsoundfont %q "):format(path) .. PIECE, "a.wav"))
  end)

  it("says once what is wrong with a font, and plays on", function()
    local font, wanted = read(FONT), render(PIECE, "a.wav")
    folder:save("text.sf2", "no font at all")
    folder:save("short.sf2", font:sub(1, 100000))
    folder:save("damaged.sf2", font:sub(1, -200001) .. ("x"):rep(200000))
    folder:shell "truncate -s 3G huge.sf2"
    for name, reason in pairs {
      text = "is no SoundFont", short = "is cut short", damaged = "is damaged", huge = "is larger",
    } do
      local path = ("%s/%s.sf2"):format(folder.path, name)
      local sound, warnings = render(PIECE, "a.wav", "--soundfont", path)
      assert.matches("^cannot use the SoundFont %S+: it " .. reason .. "[^\n]*\n$", warnings)
      assert.is_true(wanted == sound)
    end
  end)

  it("refuses a file that is not there", function()
    local result = process.run { "--out", "none", "--soundfont", folder.path .. "/x", "-e", "" }
    assert.equal(2, result.status)
    assert.matches("cannot use the SoundFont '.*/x': No such file", result.err)
  end)

  it("suggests a name", function()
    local _, warnings = render('setcps(4) d1(s"gm_violn gm_harp oboe")', "a.wav")
    for _, name in ipairs { "gm_violin", "gm_orchestral_harp", "gm_oboe" } do
      assert.matches("did you mean '" .. name .. "'", warnings)
    end
  end)

  it("chooses programs and channels in MIDI", function()
    local bytes = render('d1(s"gm_violin") d2(s"gm_flute:2") d3(s"gm_drums:36")', "a.mid")
    for _, message in ipairs { "\192\40\0\144\60", "\193\73\0\145\62", "\153\36" } do
      assert.is_truthy(bytes:find(message, 1, true))
    end
  end)
end)
