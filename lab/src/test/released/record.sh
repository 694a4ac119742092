#!/usr/bin/env bash
# Records what a release writes and answers, by running this checkout's recorder on that release's classes.
# Usage: record.sh CHECKOUT VERSION [PART...]    See README.md beside this file.
set -euo pipefail
[[ $# -ge 2 ]] || { echo "Usage: record.sh CHECKOUT VERSION [PART...]" >&2 && exit 2; }
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
checkout=$(readlink -f "$1")
# The first release had no lab: its launcher held all of that.
module=$checkout/lab
[[ -d $module ]] || module=$checkout/launcher
list=$module/target/test-cp.txt
[[ -f $list ]] || (cd "$checkout" && mvn -B -q -Dui.skip=true test-compile dependency:build-classpath -Dmdep.outputFile=target/test-cp.txt)

classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
path=$module/target/classes:$(cat "$list")
javac -encoding UTF-8 -proc:none -d "$classes" -cp "$path" -sourcepath "$here/../java" \
  "$here/../java/dc1520/launcher/released/Recorder.java"
java -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -cp "$classes:$path" dc1520.launcher.released.Recorder "$checkout" "$here/$2" "${@:3}"
