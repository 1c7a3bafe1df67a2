local process = require "spec.program.process"
local source = require "neap.util.source_encoding"

describe("source text", function()
  local TEXT = "a\né€🥁"
  local FORMS = {
    ["UTF-8"] = TEXT .. "\n",
    ["UTF-8 with a mark"] = "\239\187\191" .. TEXT,
    ["CRLF"] = "a\r\né€🥁\r\n",
    ["CR"] = "a\ré€🥁\r",
    ["UTF-16LE"] = "\255\254a\0\r\0\n\0\233\0\172\032\062\216\065\221",
    ["UTF-16BE"] = "\254\255\0a\0\n\0\233\032\172\216\062\221\065",
    ["UTF-16LE without a mark"] = "a\0\n\0\233\0\172\032\062\216\065\221\n\0",
    ["UTF-16BE without a mark"] = "\0a\0\n\0\233\032\172\216\062\221\065",
  }

  for name, bytes in pairs(FORMS) do
    it("is decoded from " .. name .. ", whole or a byte at a time", function()
      assert.equal(TEXT, source.decode(bytes))
      local decode, lines = source.decoder(), {}
      for at = 1, #bytes + 1 do
        lines[#lines + 1] = decode(at <= #bytes and bytes:sub(at, at) or nil)[1]
      end
      assert.same({ "a", "é€🥁" }, lines)
    end)
  end

  it("keeps line numbers when it drops a #! line", function()
    assert.equal("\nx\n\n#!y", source.decode("\239\187\191#!/usr/bin/env neap\r\nx\r\n\r\n#!y"))
  end)

  it("may be empty or one character", function()
    assert.equal("", source.decode(""))
    assert.equal("1", source.decode("1"))
    assert.equal("", source.decode("\255\254"))
  end)

  it("marks half a surrogate pair, and keeps what follows", function()
    assert.equal("\239\191\189ab", source.decode("\255\254\062\216a\0b\0"))
  end)

  it("is not binary data", function()
    local problem = process.with_file("RIFF\0\0\0\0WAVE", function(path)
      return select(2, source.read(path))
    end)
    assert.matches("not UTF%-8 or UTF%-16 text", problem)
  end)
end)
