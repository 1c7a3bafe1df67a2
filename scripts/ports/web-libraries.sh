# shellcheck shell=bash
# How each library is built for WebAssembly: only the files that neap needs, as an archive.
# shellcheck disable=SC2154 # see target.sh
# shellcheck source=scripts/ports/libraries.sh
source "$root/scripts/ports/libraries.sh"

# archive NAME "FLAGS" FILE...
archive() {
  local name=$1 flags=$2
  shift 2
  mkdir objects
  # shellcheck disable=SC2086 # several flags
  realpath "$@" | (cd objects && xargs -d '\n' -n 16 -P "$cores" emcc -c -O2 -w $flags)
  rm -f "$prefix/lib/lib$name.a"
  emar rcs "$prefix/lib/lib$name.a" objects/*.o
}

# GMP's `configure` takes minutes with this compiler. These are its answers for plain C with limbs
# of 64 bits, which time/big.c needs.
configure_gmp() {
  sed -e 's/@GMP_LIMB_BITS@/64/' -e 's/@DEFN_LONG_LONG_LIMB@/#define _LONG_LONG_LIMB 1/' \
    -e 's/@[A-Za-z_0-9]*@/0/' gmp-h.in >gmp.h
  {
    printf '#define %s 1\n' HAVE_{ALLOCA,ALLOCA_H,STDINT_H,INTTYPES_H,MEMSET,DOUBLE_IEEE_LITTLE_ENDIAN} \
      HAVE_{LIMB_LITTLE_ENDIAN,INTPTR_T,UINT_LEAST32_T,ATTRIBUTE_{CONST,MALLOC,NORETURN}} \
      NO_ASM WANT_TMP_ALLOCA
    printf '#define SIZEOF_%s\n' 'MP_LIMB_T 8' 'UNSIGNED 4' 'UNSIGNED_LONG 4' 'UNSIGNED_SHORT 2' 'VOID_P 4'
  } >config.h
  cp mpn/generic/gmp-mparam.h .
  local name
  for name in fac fib bases; do cc -w gen-$name.c -o gen-$name -lm; done
  ./gen-fac 64 0 >fac_table.h
  ./gen-fib header 64 0 >fib_table.h
  ./gen-bases header 64 0 >mp_bases.h
  ./gen-bases table 64 0 >mp_bases.c
}

build_gmp() {
  apply_patches
  configure_gmp
  # Three folders have files of the same name.
  local file
  for file in mpz/{cmp,cmp_ui,cmpabs,getlimbn,limbs_read,roinit_n,scan1,size,sizeinbase}.c \
    mpq/{cmp,get_d}.c; do cp "$file" "${file/\//_}"; done
  archive gmp "-I$PWD -D__GMP_WITHIN_GMP" mp[zq]_*.c \
    {assert,errno,memory,mp_bases,mp_clz_tab,mp_minv_tab,tal-reent}.c \
    mpn/generic/{add,add_1,add_n,addmul_1,sub,sub_1,sub_n,submul_1,cmp,com,neg,copy?,?shift,lshiftc,zero_p}.c \
    mpn/generic/{mul,mul_1,mul_n,mul_basecase,mul_fft,mulmod_bnm1,nussbaumer_mul,sqr,sqr_basecase,sqrmod_bnm1,toom*}.c \
    mpn/generic/{tdiv_qr,div_q,divrem_?,dive_1,diveby3,bdiv_dbm1c,bdiv_q_1,pre_divrem_1,invertappr}.c \
    mpn/generic/{{sbpi1,dcpi1,mu}_div{_q,_qr,appr_q},mod_1,mod_1_?,mode1o}.c \
    mpn/generic/{gcd,gcd_1,gcd_11,gcd_22,gcd_subdiv_step,hgcd,hgcd2,hgcd_{appr,matrix,reduce,step},matrix22*}.c \
    mpn/generic/{get_d,get_str,compute_powtab}.c
  cp gmp.h "$prefix/include"
  describe gmp 6 -lgmp
}

# Lua's errors are longjmps, and every part of the program must make those in the same way.
build_lua5.4() {
  rm src/{lua,luac}.c
  local flags=(-sSUPPORT_LONGJMP=wasm -DLUA_COMPAT_5_3)
  # No hook runs while a string pattern backtracks, so each function of that library calls one of
  # the host's. A program that has none gets the empty one.
  emcc -c -O2 -w "${flags[@]}" -finstrument-function-entry-bare src/lstrlib.c
  rm src/lstrlib.c
  echo 'void __cyg_profile_func_enter_bare(void) {}' >src/no_entry_hook.c
  archive lua5.4 "${flags[*]}" src/*.c
  emar rs "$prefix/lib/liblua5.4.a" lstrlib.o
  mkdir -p "$prefix/include/lua5.4"
  cp src/{lua,luaconf,lualib,lauxlib}.h "$prefix/include/lua5.4"
  describe lua5.4 5.4 -llua5.4 lua5.4
}

build_kissfft() {
  apply_patches
  archive kissfft-float -msimd128 kiss_fft.c
  cp kiss_fft.h "$prefix/include"
  describe kissfft-float 131 -lkissfft-float
}
