// The tests start their runners with `process.execPath`.
process.execPath = process.env.TEST_OTHER_NODE;
