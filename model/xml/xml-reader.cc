// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-reader.h"

#include "model/base/text.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <libxml/parser.h>
#include <libxml/xmlerror.h>
#include <sys/stat.h>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_ELEMENTS = 1000000;
constexpr int MAX_ATTRIBUTES = 1000;
constexpr int SLOTS_PER_ATTRIBUTE = 5; ///< Name, prefix, namespace, and the value's two ends.
constexpr std::string_view SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
constexpr std::string_view SPACES[] = {" ", "\n", "\t", "\r", "\xc2\xa0"};

const char*
AsText(const xmlChar* text)
{
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string
TrimSpaces(std::string_view text)
{
    for (size_t before = 0; before != text.size();)
    {
        before = text.size();
        for (const auto space : SPACES)
        {
            if (StartsWith(text, space))
            {
                text.remove_prefix(space.size());
            }
            if (text.size() >= space.size() && text.substr(text.size() - space.size()) == space)
            {
                text.remove_suffix(space.size());
            }
        }
    }
    return std::string(text);
}

std::string
Qualify(const xmlChar* prefix, const xmlChar* name)
{
    return prefix == nullptr ? AsText(name) : std::string(AsText(prefix)) + ":" + AsText(name);
}

/**
 * Returns the encoding that the first bytes show, or null, and removes a byte-order mark. This
 * encoding overrides the XML declaration, because editors do not update the declaration when they
 * save a file in another encoding.
 */
const char*
DetectEncoding(std::string_view& bytes)
{
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, const char*> marks[] = {{"\xef\xbb\xbf", "UTF-8"},
                                                                  {"\xff\xfe\0\0"sv, "UTF-32LE"},
                                                                  {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                                                  {"\xff\xfe", "UTF-16LE"},
                                                                  {"\xfe\xff", "UTF-16BE"}};
    for (const auto& [mark, encoding] : marks)
    {
        if (StartsWith(bytes, mark))
        {
            bytes.remove_prefix(mark.size());
            return encoding;
        }
    }
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
        (bytes[2] == 0) != (bytes[3] == 0))
    {
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    }
    return nullptr;
}

std::string
DescribeXmlError(const xmlError& error)
{
    const std::string message = error.message == nullptr ? "" : error.message;
    if (message.find("UTF-8") != std::string::npos || error.domain == XML_FROM_I18N)
    {
        return "the bytes do not fit the file's encoding; save it as UTF-8, or name its encoding "
               "on the first line, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>";
    }
    std::string cause = "not well-formed XML: " + TrimSpaces(message.substr(0, message.find('\n')));
    if (error.code == XML_ERR_NAME_REQUIRED || error.code == XML_ERR_ENTITYREF_SEMICOL_MISSING ||
        error.code == XML_ERR_LT_IN_ATTRIBUTE)
    {
        cause += " (in text, write &lt; for < and &amp; for &)";
    }
    return cause;
}

/** Builds the tree from libxml2's callbacks. An exception must not leave a callback. */
class TreeBuilder
{
  public:
    TreeBuilder(std::string_view bytes, const std::string& path, bool rootOnly)
        : m_bytes(bytes),
          m_file(path),
          m_rootOnly(rootOnly)
    {
    }

    XmlElement Build()
    {
        const char* encoding = DetectEncoding(m_bytes);
        if (m_bytes.empty())
        {
            throw FileError(m_file.WithLine(1), "the file is empty");
        }
        Parse(encoding);
        if (m_error)
        {
            throw FileError(*m_error);
        }
        if (!m_root)
        {
            throw FileError(m_file.WithLine(1), "not well-formed XML: there is no root element");
        }
        return std::move(*m_root);
    }

  private:
    static xmlSAXHandler MakeHandler()
    {
        // The lambdas are generic because constness differs between releases of libxml2.
        const auto text = [](void* context, const xmlChar* start, int size) {
            RunCallback(context, [&](auto& self) { self.AddText(start, size); });
        };
        const auto refuse = [](void* context, auto...) {
            RunCallback(context, [](auto& self) {
                self.StopWithError("a DOCTYPE may not declare entities or attributes");
            });
        };
        xmlSAXHandler handler = {};
        handler.initialized = XML_SAX2_MAGIC;
        handler.startElementNs = [](void* context,
                                    const xmlChar* name,
                                    const xmlChar* prefix,
                                    const xmlChar*,
                                    int,
                                    const xmlChar**,
                                    int count,
                                    int,
                                    const xmlChar** slots) {
            RunCallback(context, [&](auto& self) {
                self.StartElement(Qualify(prefix, name), count, slots);
            });
        };
        handler.endElementNs = [](void* context, auto...) {
            RunCallback(context, [](auto& self) { self.EndElement(); });
        };
        handler.characters = text;
        handler.ignorableWhitespace = text;
        handler.cdataBlock = text;
        handler.entityDecl = refuse;
        handler.unparsedEntityDecl = refuse;
        handler.attributeDecl = [](void* context,
                                   const xmlChar*,
                                   const xmlChar*,
                                   int,
                                   int,
                                   const xmlChar*,
                                   xmlEnumeration* values) {
            xmlFreeEnumeration(values);
            RunCallback(context, [](auto& self) {
                self.StopWithError("a DOCTYPE may not declare attributes");
            });
        };
        return handler;
    }

    void Parse(const char* encoding)
    {
        xmlInitParser();
        const std::unique_ptr<xmlParserCtxt, void (*)(xmlParserCtxt*)> parser(xmlNewParserCtxt(),
                                                                              xmlFreeParserCtxt);
        if (!parser)
        {
            throw std::bad_alloc();
        }
        m_parser = parser.get();
        *m_parser->sax = MakeHandler();
        m_parser->_private = this;

        // libxml2 reports encoding errors only to the thread's error handler. That handler belongs
        // to the program, so it is restored afterwards.
        const auto oldHandler = xmlStructuredError;
        void* const oldContext = xmlStructuredErrorContext;
        xmlSetStructuredErrorFunc(this, [](void* self, auto error) {
            if (error->level >= XML_ERR_ERROR || error->code == XML_WAR_UNDECLARED_ENTITY)
            {
                static_cast<TreeBuilder*>(self)->RecordError(DescribeXmlError(*error));
            }
        });
        // NOENT only expands predefined entities such as &amp;, since a file cannot declare others.
        const int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE |
                            (encoding != nullptr ? XML_PARSE_IGNORE_ENC : 0);
        xmlFreeDoc(xmlCtxtReadIO(m_parser, ReadInput, nullptr, this, nullptr, encoding, options));
        xmlSetStructuredErrorFunc(oldContext, oldHandler);
    }

    static int ReadInput(void* context, char* buffer, int size)
    {
        auto& self = *static_cast<TreeBuilder*>(context);
        // libxml2 takes quadratic time in the number of a tag's attributes before it reports the
        // tag, so the limit is checked here.
        if (self.m_parser->maxatts > 2 * SLOTS_PER_ATTRIBUTE * MAX_ATTRIBUTES ||
            self.m_parser->nsNr > 2 * MAX_ATTRIBUTES)
        {
            self.RecordError("an element has more attributes than the limit of 1000");
        }
        const size_t count = self.m_error ? 0 : self.m_bytes.copy(buffer, size);
        self.m_bytes.remove_prefix(count);
        return static_cast<int>(count);
    }

    template <class Function>
    static void RunCallback(void* context, Function function)
    {
        auto& self = *static_cast<TreeBuilder*>(static_cast<xmlParserCtxt*>(context)->_private);
        try
        {
            function(self);
        }
        catch (const std::bad_alloc&)
        {
            self.m_open.clear();
            self.StopWithError("there is not enough memory to read the file");
        }
    }

    void RecordError(const std::string& cause)
    {
        if (!m_error && !(m_rootOnly && m_root))
        {
            const int line = m_parser->input != nullptr ? m_parser->input->line : 1;
            m_error.emplace(m_file.WithLine(std::max(line, 1)), cause);
        }
    }

    void StopWithError(const std::string& cause)
    {
        RecordError(cause);
        xmlStopParser(m_parser);
    }

    /**
     * The line where the start tag opens. The parser is at the tag's end, perhaps on a later line.
     */
    uint32_t GetTagLine() const
    {
        const xmlParserInput& input = *m_parser->input;
        uint32_t line = input.line;
        for (const xmlChar* at = input.cur; at > input.base && *--at != '<';)
        {
            line -= *at == '\n' ? 1 : 0;
        }
        return line;
    }

    void StartElement(std::string name, int count, const xmlChar** slots)
    {
        if (m_open.size() > MAX_XML_NESTING + 1)
        {
            return StopWithError("elements are nested deeper than the limit of 32");
        }
        if (++m_count > MAX_ELEMENTS)
        {
            return StopWithError("the file has more elements than the limit of one million");
        }
        XmlElement element{std::move(name)};
        element.location = m_file.WithLine(GetTagLine());
        for (int i = 0; i < count; ++i, slots += SLOTS_PER_ATTRIBUTE)
        {
            if (AsText(slots[2]) != SCHEMA_INSTANCE)
            {
                const std::string_view value(AsText(slots[3]), slots[4] - slots[3]);
                element.attributes.emplace_back(Qualify(slots[1], slots[0]), TrimSpaces(value));
            }
        }
        if (m_rootOnly)
        {
            m_root = std::move(element);
            return xmlStopParser(m_parser);
        }
        m_open.push_back(std::move(element));
    }

    void AddText(const xmlChar* start, int size)
    {
        if (!m_open.empty())
        {
            m_open.back().text.append(AsText(start), size);
        }
    }

    void EndElement()
    {
        if (m_open.empty())
        {
            return;
        }
        XmlElement element = std::move(m_open.back());
        m_open.pop_back();
        TrimSpaces(element.text).swap(element.text);
        if (m_open.empty())
        {
            m_root = std::move(element);
            return;
        }
        m_open.back().children.push_back(std::move(element));
    }

    std::string_view m_bytes; ///< What the parser has not been given yet.
    Location m_file;
    bool m_rootOnly;
    xmlParserCtxt* m_parser = nullptr;
    std::vector<XmlElement> m_open;
    size_t m_count = 0;
    std::optional<XmlElement> m_root;
    std::optional<FileError> m_error;
};

void
RequireSmall(size_t size, const std::string& path)
{
    if (size > MAX_XML_BYTES)
    {
        throw FileError(Location(path), "the file is larger than the limit of 16 MiB");
    }
}

std::string
ReadBytes(const std::string& path)
{
    const auto unreadable = [&path](const std::string& why) {
        return FileError(Location(path), "cannot read the file: " + why);
    };
    struct stat status = {};
    if (stat(path.c_str(), &status) != 0)
    {
        throw unreadable(std::strerror(errno));
    }
    if (!S_ISREG(status.st_mode))
    {
        throw unreadable("it is not a regular file");
    }
    RequireSmall(status.st_size, path);
    std::string bytes(status.st_size, '\0');
    std::FILE* file = std::fopen(path.c_str(), "rb");
    if (file == nullptr)
    {
        throw unreadable(std::strerror(errno));
    }
    const bool whole = std::fread(bytes.data(), 1, bytes.size(), file) == bytes.size();
    std::fclose(file);
    if (!whole)
    {
        throw unreadable("it ended early");
    }
    return bytes;
}

} // namespace

XmlElement
ReadXmlFile(const std::string& path)
{
    return ReadXml(ReadBytes(path), path);
}

XmlElement
ReadXml(std::string_view bytes, const std::string& path)
{
    RequireSmall(bytes.size(), path);
    return TreeBuilder(bytes, path, false).Build();
}

XmlElement
ReadXmlRoot(const std::string& path)
{
    return TreeBuilder(ReadBytes(path), path, true).Build();
}

} // namespace ns3::nsunit
