import { createContext, use } from "react";
import { catalogue as english, type Catalogue } from "../src/messages/en/catalogue.js";

export const MessagesContext = createContext(english);

/** Everything that the app says, in the user's language. */
export const useMessages = (): Catalogue => use(MessagesContext);
