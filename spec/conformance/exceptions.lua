-- Recorded cases that neap does not follow, by their expression. The spec checks that each still
-- differs, so that this list cannot go stale.
local exceptions = {
  [ [[n"0'sus2 5'7"]] ] = "Tidal has no chord named 7, and plays its root alone without a word",
}

-- Each of these strings has more than one `?` or `|`.
local INDEPENDENT_CHOICES = {
  'sew("t ~ t*2 f", s"cp ~ bd bd" .. speed("1 2"), stutter(3, 0.1, often(fast(2), s"[bd bd?'
    .. '0.25 sn:3(<2 3>,5) | arpy](5,8,2) cp")))',
  's"{808oh, ~ [808oh arpy(<2 3>,5) | lt*3%2 hh hh]?} sn <mt, sn>/2"',
  'n"<<1 7 2@2, 7 1> _ 7(3,8), [2?0.25 1, 4]?>"',
  'note"2.5? 0 [12? bf3/2 <g>, ef(<2 3>,5)](5,8,2)"',
  's"<<sn:3 hh, sn:3(5,8,2)>*2 {lt cp! cp*3, hh hh}> [sn <cp lt bd:1>?0.25 808oh*<2 3> | bd'
    .. ' ~ ~] sn:3*<2 3>"',
  's"[cp!] <<~ lt?>, 808oh(-3,8) {cp, sn:3 bd:1 _ _ hh} mt> _ [cp | {808oh, bd:1 cp! lt}]? '
    .. '[bd:1 bd | 808oh [bd]] _"',
  's"~ <lt*3 [sn bd:1 bd? | ~ ~]> arpy?0.25 cp"',
  's"lt bd:1 {cp ~, bd:1 bd:1} [[mt | arpy(<2 3>,5) bd ~] | sn:3]"',
  's"[[bd:1] <hh, 808oh lt@3>@1.5 | sn:3*1.5] [~ ~ bd | 808oh]"',
  's"~ [~ mt | [sn _ mt | bd:1 cp] 808oh 808oh] . cp(<2 3>,5) mt bd"',
}

for _, source in ipairs(INDEPENDENT_CHOICES) do
  exceptions[source] = "independent choices: Tidal's later draws in a string mostly copy its first"
end

return exceptions
