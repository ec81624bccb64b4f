import nock from "nock";
import { writeConcurrently } from "./concurrently.js";

nock.disableNetConnect();
nock.enableNetConnect("127.0.0.1");

writeConcurrently("requests keep their scope through nock");
