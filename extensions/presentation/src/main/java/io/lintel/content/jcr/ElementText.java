package io.lintel.content.jcr;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The ASCII text of the element that the reader is at, piece by piece. It leaves the reader at the element's end. */
final class ElementText extends InputStream {
    private final XMLStreamReader xml;
    private String piece = "";
    private int position;

    ElementText(XMLStreamReader xml) {
        this.xml = xml;
    }

    @Override
    public int read() throws IOException {
        try {
            while (position == piece.length()) {
                if (xml.isEndElement()) {
                    return -1;
                }
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    throw new XMLStreamException("a value holds only text", xml.getLocation());
                }
                piece = xml.isCharacters() ? xml.getText() : "";
                position = 0;
            }
            return piece.charAt(position++) & 0xff;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public int read(byte[] target, int start, int length) throws IOException {
        for (int count = 0; count < length; count++) {
            int next = read();
            if (next < 0) {
                return count == 0 ? -1 : count;
            }
            target[start + count] = (byte) next;
        }
        return length;
    }
}
