#!/usr/bin/env bash
# Stands between Cargo and rustc in builds of the site. A Cargo profile gives a whole package one
# optimisation level, but the solvers need speed and the views do not.
case " $* " in
*" --crate-name app "*" panic=abort "*) exec "$@" -Copt-level=z ;;
*) exec "$@" ;;
esac
