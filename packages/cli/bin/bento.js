#!/usr/bin/env node
// Package managers link a command as they install, which in a clone is before dist has been built.
require("../dist/bento.js");
